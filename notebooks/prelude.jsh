// Every notebook begins by loading this file. A missing jar would otherwise go unnoticed.
if (!new java.io.File("../lib/target/arqlist-all.jar").exists()) {
  throw new IllegalStateException(
      "The library is not built. Run ./run or ./run lab in the arqlist checkout, then restart the kernel.");
}
%classpath ../lib/target/arqlist-all.jar
arqlist.notebook.Notebook.start();
