/**
 * Plays a receiver out against simulated errors. Its rule and the data to send come in; the payload
 * delivered for each frame, and the number of copies that it took, go out.
 */
package arqlist.evaluation.internal.screening;
