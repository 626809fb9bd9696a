bool anyInvocationEXT(bool value);
bool allInvocationsEXT(bool value);
bool allInvocationsEqualEXT(bool value);
