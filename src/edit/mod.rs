//! Changes a wall's inputs in the files that state them, and keeps all else in those files as it is.
