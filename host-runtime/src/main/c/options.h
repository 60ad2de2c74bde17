/* How Java is set up to live inside a host. The trial run and the real start both use these. */
#pragma once

/* The first that a runtime has is used; other collectors stop the audio thread for hundreds of
 * milliseconds. On Java 17, ZGC moves the heap to new addresses as it collects, and the page faults
 * can cost the audio thread a block. But not every runtime has Shenandoah. */
static const char* const COLLECTORS[] = {"-XX:+UseShenandoahGC", "-XX:+UseZGC"};

static const char* const JAVA_OPTIONS[] = {
    "-Xms16m",
    "-Xmx2g",
    /* No pause by the clock. */
    "-XX:+UnlockDiagnosticVMOptions",
    "-XX:GuaranteedSafepointInterval=0",
    /* With less inlining the compiler is done in half the time, and the code is as quick. */
    "-XX:FreqInlineSize=100",
    "-XX:InlineSmallCode=1000",
    /* Recordings live outside the heap. */
    "-XX:MaxDirectMemorySize=64g",
    /* Java cuts the host's main thread down to this much stack. */
    "-Xss8m",
    /* The host keeps its signals, limits and standard output, and no file is left behind. */
    "-Xrs",
    "-XX:-MaxFDLimit",
    "-Xlog:disable",
    "-XX:+DisplayVMOutputToStderr",
    "-XX:+ErrorFileToStderr",
    "-XX:-UsePerfData",
    "-XX:+DisableAttachMechanism",
    /* Runtimes older than 17 refuse this, which is how they are passed over. */
    "--enable-native-access=ALL-UNNAMED",
    "-Djava.awt.headless=true",
    "-Dfile.encoding=UTF-8",
    "-Duser.language=en",
};

enum { JAVA_OPTION_COUNT = sizeof JAVA_OPTIONS / sizeof JAVA_OPTIONS[0] };
