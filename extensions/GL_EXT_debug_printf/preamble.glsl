void debugPrintfEXT(string format, anyArguments);
