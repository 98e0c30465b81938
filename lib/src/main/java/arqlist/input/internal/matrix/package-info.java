/**
 * Matrices and weight distributions. In comes a file or a typed text. Out comes a code, from {@code
 * MatrixFile}, or a weight distribution, from {@code WeightFile}. {@code SparseMatrix} reads alist
 * and MatrixMarket. Any other matrix goes through these stages:
 *
 * <pre>
 * Grammar      lines     -> Printouts, which are rows of entries below their titles
 * Blocks       Printouts -> one Printout, without labels and totals
 * DenseMatrix  Printout  -> rows of bits
 * Suspicions   rows      -> a warning, if another matrix was probably meant
 * </pre>
 */
package arqlist.input.internal.matrix;
