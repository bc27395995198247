package dev.thrill.language.intake;

import dev.thrill.language.Upload;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Packs several files into the one upload that is sent and stored. The intake then judges it like any zip. */
public final class Bundle {
    private static final String NAME = "program.zip";

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes);
    private int seen;

    private Bundle() {}

    /** One file is left as it is. */
    public static Upload of(List<Upload> files) throws IOException {
        if (files.size() == 1) {
            return files.get(0);
        }
        Bundle bundle = new Bundle();
        for (Upload file : files) {
            bundle.add(file.fileName(), file.bytes(), UnixStat.FILE_FLAG);
        }
        return bundle.finish();
    }

    /** Files and folders. Of a folder only the source files are taken. The exception's message is for the user. */
    public static Upload read(List<Path> named) throws IOException {
        List<Path> paths = new ArrayList<>();
        for (Path path : named) {
            if (!Files.exists(path)) {
                throw new IOException("There is no file " + path + ".");
            }
            paths.add(path.toAbsolutePath().normalize());
        }
        try {
            return paths.size() == 1 && !Files.isDirectory(paths.get(0))
                    ? new Upload(
                            String.valueOf(paths.get(0).getFileName()),
                            start(named.get(0), SourceIntake.MAX_UPLOAD_BYTES))
                    : packed(paths.stream().distinct().toList());
        } catch (FileSystemException e) {
            throw new IOException(e.getFile() + " cannot be read.", e);
        }
    }

    private static Upload packed(List<Path> paths) throws IOException {
        Path top = paths.get(0);
        while (top.getParent() != null && !(Files.isDirectory(top) && holdsAll(top, paths))) {
            top = top.getParent();
        }
        Bundle bundle = new Bundle();
        for (Path path : paths) {
            bundle.take(top, path);
        }
        return bundle.finish();
    }

    private static boolean holdsAll(Path folder, List<Path> paths) {
        return paths.stream().allMatch(path -> path.startsWith(folder));
    }

    /** A link that the user names is followed. */
    private void take(Path top, Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            add(within(top, path), start(path, SourceIntake.MAX_SOURCE_BYTES), UnixStat.FILE_FLAG);
            return;
        }
        List<Path> entries;
        try (Stream<Path> listed = Files.list(path)) {
            entries = listed.limit(ZippedProject.MAX_ENTRIES + 1).sorted().toList();
        }
        for (Path entry : entries) {
            if (++seen > ZippedProject.MAX_ENTRIES) {
                throw new IOException(top + " holds more than " + ZippedProject.MAX_ENTRIES
                        + " files. Name the program's own folder.");
            }
            boolean folder = Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS);
            String name = within(top, entry) + (folder ? "/" : "");
            if (ZippedProject.LITTER.matcher(name).find()
                    || !(folder || FileName.of(name).isCode())) {
                continue;
            }
            if (Files.isSymbolicLink(entry)) {
                add(name, new byte[0], UnixStat.LINK_FLAG);
            } else if (folder || Files.isRegularFile(entry)) {
                take(top, entry);
            }
        }
    }

    private static String within(Path top, Path path) {
        return top.relativize(path).toString().replace('\\', '/');
    }

    /** One byte past a limit is enough for the intake to refuse it. */
    private static byte[] start(Path file, int limit) throws IOException {
        try (InputStream stream = Files.newInputStream(file)) {
            return stream.readNBytes(limit + 1);
        }
    }

    private void add(String path, byte[] content, int kind) throws IOException {
        ZipArchiveEntry entry = new ZipArchiveEntry(path);
        entry.setUnixMode(kind | UnixStat.DEFAULT_FILE_PERM);
        zip.putArchiveEntry(entry);
        zip.write(content);
        zip.closeArchiveEntry();
    }

    private Upload finish() throws IOException {
        zip.close();
        return new Upload(NAME, bytes.toByteArray());
    }
}
