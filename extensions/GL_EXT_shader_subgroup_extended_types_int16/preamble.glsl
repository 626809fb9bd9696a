// The overloads that this extension adds stand beside the other overloads of each subgroup function,
// under `[[needs(...)]]`, since a shader has to enable both extensions.
