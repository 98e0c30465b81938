// Every notebook begins by loading this file.
{
  var jar = new java.io.File("../lib/target/arqlist-all.jar").getCanonicalFile().toPath();
  if (!jar.toFile().exists()) { // The kernel would not say so.
    throw new IllegalStateException(
        "The library is not built. Run ./run or mvn package in the arqlist checkout, then restart the kernel.");
  }
  // The kernel reads a class path as a list of patterns, so some folders need a plainer name.
  if (jar.toString().matches("(?s)/.*[*?:].*")) {
    var folder = java.nio.file.Files.createTempDirectory("arqlist");
    jar = java.nio.file.Files.createSymbolicLink(folder.resolve("arqlist-all.jar"), jar);
    folder.toFile().deleteOnExit();
    jar.toFile().deleteOnExit();
  }
  lineMagic("classpath", java.util.List.of(jar.toString()));
}
arqlist.notebook.Notebook.start();
