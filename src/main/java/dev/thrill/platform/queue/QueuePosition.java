package dev.thrill.platform.queue;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Where a job stands in the queue.
 *
 * @param ahead how many waiting jobs come first
 * @param expectedWait until it starts; null while no worker can take it
 */
public record QueuePosition(int ahead, @Nullable Duration expectedWait, boolean running) {}
