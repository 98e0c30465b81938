/**
 * What users type and the files they bring. {@link arqlist.input.CodeSpec} reads code specs,
 * matrices and weight tables, {@link arqlist.input.ModelFile} models and codebooks, {@link
 * arqlist.input.TextFile} text, and {@link arqlist.input.FrameFile} logs of frames.
 */
package arqlist.input;
