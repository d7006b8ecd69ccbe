"""Files and typed text in; validated values in N and mm out."""
