/** Finds the running Jupyter kernel by reflection, and sends it results and progress bars. */
package arqlist.notebook.internal.kernel;
