#!/bin/sh
# Doxygen starts its filter once for each file, so coursebook.reference filters them all beforehand.
exec cat "build/book-work/filtered/${1#"$(pwd -P)"/}"
