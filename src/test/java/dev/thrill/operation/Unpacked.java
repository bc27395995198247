package dev.thrill.operation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.operation.harness.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;

/** The release's archive, unpacked under a name with a space. */
record Unpacked(Path folder, Path launcher) implements AutoCloseable {
    static Unpacked release() throws Exception {
        Path archive = Path.of(System.getProperty("thrill.package"));
        Path folder = Site.readableFolder();
        Path inside = Files.createDirectory(folder.resolve("course tools"));
        Process tar = new ProcessBuilder("tar", "-xzf", archive.toString(), "-C", inside.toString()).start();
        assertThat(tar.waitFor()).isZero();
        return new Unpacked(
                folder, inside.resolve(archive.getFileName().toString().replace(".tar.gz", "/bin/thrill")));
    }

    @Override
    public void close() throws IOException {
        PathUtils.deleteDirectory(folder);
    }
}
