void abortEXT();
void abortEXT(string message, anyArguments);
