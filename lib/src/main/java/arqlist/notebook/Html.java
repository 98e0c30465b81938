package arqlist.notebook;

/** Something that a notebook shows as HTML when it is a cell's last expression. */
public interface Html {
  /** A fragment that needs no other file, and no network. Users' text in it is escaped. */
  String html();
}
