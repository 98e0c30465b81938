/**
 * What users type and the files they bring: code specs, matrices, weight tables, models, text and
 * logs of frames.
 *
 * <p>A spec becomes a {@code Call}, and then a {@code Family}, a {@code CrcSpec} or a file. A file
 * goes through these stages, each of which hands an immutable value to the next:
 *
 * <pre>
 * TextFile     bytes     -> text
 * Layout       text      -> Lines without a document's spaces, rules and block comments
 * Grammar      Lines     -> Printouts: rows of entries, from Tokens     (matrices and lists)
 * Blocks       Printouts -> one Printout, with its entries alone
 * Sheet        Lines     -> Rows of cells                               (weights and models)
 * Table        Rows      -> named columns and labelled rows, less Totals    (all three)
 * DenseMatrix  Printout  -> Words, for which SparseMatrix reads alist and MatrixMarket
 * </pre>
 *
 * <p>{@code MatrixFile}, {@code WeightFile} and {@code ModelFile} call the stages. All skip lines
 * by the rule in {@code Titles}, and keep a {@code Ledger}, which gives the {@code Reading}. How
 * programs and documents spell things is in the resource notation.txt: see {@code Notation}.
 */
package arqlist.input;
