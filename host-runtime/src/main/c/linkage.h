/* Changes which function a library's calls reach, as LD_PRELOAD would have done at the start. Only
 * addresses that the dynamic linker wrote are changed, never code. One that cannot be, stays. */
#pragma once

/* Redirects one library's calls of a function. The library is a handle from dlopen. */
void redirect_in(void* library, const char* name, void* replacement);

/* Redirects all calls of one of the C library's functions, from the libraries that are loaded now
 * and from those that come later. Does nothing if another library has interposed it already. */
void redirect_everywhere(const char* name, void* replacement);

/* The C library's own function. Ask before redirecting it. */
void* in_c_library(const char* name);
