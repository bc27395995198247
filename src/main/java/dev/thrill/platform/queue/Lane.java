package dev.thrill.platform.queue;

/** The queue is served lane by lane in this order, and each lane in order of arrival. */
public enum Lane {
    /** New work, one job an account. When others wait it gets only a quick look here, and then takes its turn. */
    FIRST_LOOK(30),
    /** One job an account, so accounts go round. */
    TURN(20),
    /** An account's further jobs. They move up one at a time, or run when workers have nothing else. */
    BACKLOG(10),
    /** Work that nobody waits for, such as regrades. */
    BACKGROUND(0),
    /** Work for a worker that has nothing else. It gives way at once to any job that arrives. */
    SPARE_TIME(-10);

    final int priority;

    Lane(int priority) {
        this.priority = priority;
    }

    static Lane of(int priority) {
        for (Lane lane : values()) {
            if (lane.priority == priority) {
                return lane;
            }
        }
        throw new IllegalArgumentException("No lane has priority " + priority);
    }
}
