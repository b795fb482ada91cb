"""Gets Emscripten, and builds the libraries for WebAssembly, in a cache outside the checkout."""
