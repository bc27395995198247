package dev.thrill.sandbox;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;

/** A process that stays in the sandbox between requests, with a named pipe for its input and one for its output. */
final class Resident implements AutoCloseable {
    private final Scratch pipes = Scratch.folder();
    private final FileChannel requests;
    private final FileChannel replies;
    private final Thread keeper;

    Resident(Sandbox sandbox, Job job) throws IOException {
        Path input = pipes.fresh("requests");
        Path output = pipes.fresh("replies");
        try {
            makePipes(input, output);
            // Opened both ways, a pipe does not wait for its other end.
            requests = FileChannel.open(input, READ, WRITE);
            replies = FileChannel.open(output, READ, WRITE);
        } catch (IOException e) {
            pipes.close();
            throw e;
        }
        keeper = new Thread(() -> keep(sandbox, job.input(input).output(output).seldomSampled()), "resident");
        keeper.setDaemon(true);
        keeper.start();
    }

    <T> T ask(Residents.Exchange<T> exchange) throws IOException {
        return exchange.over(
                new DataOutputStream(Channels.newOutputStream(requests)),
                new DataInputStream(Channels.newInputStream(replies)));
    }

    boolean isAlive() {
        return replies.isOpen() && !keeper.isInterrupted();
    }

    /** Ends the process, and with it any exchange that is under way. */
    @Override
    public void close() {
        keeper.interrupt();
    }

    private void keep(Sandbox sandbox, Job job) {
        try (pipes;
                requests;
                replies) {
            sandbox.run(job);
        } catch (CancellationException | SandboxException ended) {
            // Whoever was waiting sees the pipes close, and does the work in a process of its own.
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void makePipes(Path input, Path output) throws IOException {
        Process maker = new ProcessBuilder("mkfifo", "-m", "644", input.toString(), output.toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        if (maker.onExit().join().exitValue() != 0) {
            throw new IOException("Cannot make named pipes in " + input.getParent());
        }
    }
}
