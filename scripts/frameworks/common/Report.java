package app;

import java.util.concurrent.Callable;

class Report {
  /** Prints what the step gives or throws, so that one failure does not hide the next. */
  static void show(String label, Callable<Object> step) {
    Object result;
    try {
      result = step.call();
    } catch (Exception failure) {
      result = "throws " + failure.getClass().getSimpleName();
    }
    System.out.println(label + ": " + result);
  }
}
