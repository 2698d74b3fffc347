package io.wattpath.rgo.planning;

/** Where revisions go. */
@FunctionalInterface
public interface Publisher {
    /**
     * Publishes a revision whole. Any exception but {@link Interrupted} means that this revision is at fault, and that
     * none of it was published.
     */
    void publish(Revision revision);

    /** The publisher can no longer be used, and the revision may or may not have been published. */
    final class Interrupted extends RuntimeException {
        private static final long serialVersionUID = 1;

        public Interrupted(Throwable cause) {
            super(cause.toString(), cause);
        }
    }
}
