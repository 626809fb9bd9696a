// This extension adds only a stage, which the library does not model.
