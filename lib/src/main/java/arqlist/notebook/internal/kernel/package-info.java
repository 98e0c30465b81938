/** The running Jupyter kernel: finding it, display and progress. */
package arqlist.notebook.internal.kernel;
