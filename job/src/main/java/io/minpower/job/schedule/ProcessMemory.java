package io.minpower.job.schedule;

import com.sun.jna.NativeLibrary;
import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The memory of this process as Linux counts it, and YARN and Kubernetes after it. */
final class ProcessMemory {
  private static final Path STATUS = Path.of("/proc/self/status");
  private static final Pattern RESIDENT = Pattern.compile("VmRSS:\\s*(\\d+) kB");

  private ProcessMemory() {}

  /** 0 on other systems. */
  static long residentBytes() {
    try {
      Matcher resident = RESIDENT.matcher(Files.readString(STATUS, StandardCharsets.ISO_8859_1));
      return resident.find() ? Long.parseLong(resident.group(1)) << 10 : 0;
    } catch (IOException unknown) {
      return 0;
    }
  }

  /**
   * As it was set. Runtime's figure leaves out a survivor space, which is resident all the same.
   */
  static long heapBytes() {
    HotSpotDiagnosticMXBean options =
        ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    return options == null
        ? Runtime.getRuntime().maxMemory()
        : Long.parseLong(options.getVMOption("MaxHeapSize").getValue());
  }

  /** That of the machine, or of the container that this runs in. */
  static long machineBytes() {
    return ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system
        ? system.getTotalMemorySize()
        : Long.MAX_VALUE;
  }

  /**
   * Has the C library hand back what the engine has freed; it would keep that for the same thread.
   */
  static void trim() {
    try {
      NativeLibrary.getInstance("c").getFunction("malloc_trim").invokeInt(new Object[] {0L});
    } catch (LinkageError other) {
      // Only glibc has the function, or the habit.
    }
  }
}
