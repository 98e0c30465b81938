import java.lang.reflect.Field;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;

/** Starts JJava for a notebook that is only rendered. */
public final class QuickKernel {
  private QuickKernel() {}

  /** Takes JJava's own arguments. */
  public static void main(String[] arguments) throws ReflectiveOperationException {
    holdIndexer();
    Class.forName("org.dflib.jjava.distro.JJava")
        .getMethod("main", String[].class)
        .invoke(null, (Object) arguments);
  }

  /**
   * JShell indexes every class on a thread of its own, to help whoever types. That is a quarter of
   * a short notebook's work, and no option turns it off, so the thread is given an endless wait.
   */
  private static void holdIndexer() {
    try {
      Field indexer =
          Class.forName("jdk.jshell.SourceCodeAnalysisImpl").getDeclaredField("INDEXER");
      indexer.setAccessible(true);
      ((Executor) indexer.get(null)).execute(new Semaphore(0)::acquireUninterruptibly);
    } catch (ReflectiveOperationException | RuntimeException e) {
      System.err.println("This JDK's JShell keeps its index: " + e);
    }
  }
}
