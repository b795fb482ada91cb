/// @file
/// The door through which a page's worker reaches the commands. doc/live.md lists its messages.
#pragma once

extern "C" {

/// Takes a message and gives the reply, both in JSON. The reply lasts until the next call.
/// `tell` gets `{"progress": …}` and `{"advice": …}` meanwhile, and first any `{"limits": …}`.
const char* groebner_ask(const char* message, void (*tell)(const char*));
}
