package dev.thrill.platform.catalog;

import dev.thrill.problem.InvalidProblemException;
import dev.thrill.problem.ProblemFile;
import dev.thrill.problem.ProblemFolders;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** A problem set as a zip that holds {@code problem-sets/NAME} and {@code reference-solutions/NAME}. */
public final class SetArchive {
    public static final int MOST_BYTES = 32 << 20;

    static final int MOST_FILES = 2_000;
    static final int MOST_UNPACKED_BYTES = 128 << 20;

    private static final int LONGEST_PATH = 240;
    private static final Pattern UNSAFE = Pattern.compile("^/|^[A-Za-z]:|(^|/)\\.\\.(/|$)|\\p{Cc}");
    private static final Pattern DEFINITION =
            Pattern.compile("(.*/)?" + ProblemFolders.SETS + "/([^/]+)/" + Pattern.quote(ProblemFile.NAME));

    private SetArchive() {}

    public static byte[] pack(Path root, String name) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String folder : foldersOf(name)) {
                for (Map.Entry<String, Path> file :
                        ProblemFolders.filesUnder(root.resolve(folder)).entrySet()) {
                    zip.putNextEntry(new ZipEntry(folder + file.getKey()));
                    Files.copy(file.getValue(), zip);
                }
            }
        }
        return bytes.toByteArray();
    }

    /** Writes the set's two folders under an empty root and returns its name, or throws InvalidProblemException. */
    public static String unpack(byte[] archive, Path root) throws IOException {
        checkSize(archive.length);
        try (ZipFile zip = open(archive)) {
            SortedMap<String, ZipArchiveEntry> files = files(zip);
            Matcher definition = onlyDefinition(files);
            String wrapper = definition.group(1) == null ? "" : definition.group(1);
            String name = definition.group(2);
            SetName.check(name);
            long room = MOST_UNPACKED_BYTES;
            for (Map.Entry<String, ZipArchiveEntry> file : files.entrySet()) {
                if (foldersOf(name).stream().anyMatch(folder -> file.getKey().startsWith(wrapper + folder))) {
                    ZipArchiveEntry entry = file.getValue();
                    room -= entry.getSize();
                    refuseIf(room < 0, "Unpacked, the set is larger than " + (MOST_UNPACKED_BYTES >> 20) + " MiB.");
                    write(root, file.getKey().substring(wrapper.length()), content(zip, entry));
                }
            }
            return name;
        }
    }

    public static void checkSize(long bytes) {
        refuseIf(bytes > MOST_BYTES, "The zip is larger than " + (MOST_BYTES >> 20) + " MiB.");
    }

    private static List<String> foldersOf(String name) {
        return List.of(ProblemFolders.SETS + "/" + name + "/", ProblemFolders.REFERENCES + "/" + name + "/");
    }

    private static ZipFile open(byte[] archive) {
        try {
            return ZipFile.builder().setByteArray(archive).get();
        } catch (IOException | IllegalArgumentException e) {
            throw new InvalidProblemException(
                    "This is not a zip, or it is damaged. 'thrill problem pack NAME' makes one.", e);
        }
    }

    private static SortedMap<String, ZipArchiveEntry> files(ZipFile zip) {
        SortedMap<String, ZipArchiveEntry> files = new TreeMap<>();
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            // Windows PowerShell writes backslashes.
            String path = entry.getName().replace('\\', '/');
            refuseIf(path.length() > LONGEST_PATH, "A path in the zip is longer than " + LONGEST_PATH + " characters.");
            refuseIf(UNSAFE.matcher(path).find(), "The zip holds an unsafe path: " + path);
            path = path.replaceAll("(^|(?<=/))(\\.?/)+", "");
            if (path.isEmpty()
                    || path.endsWith("/")
                    || Pattern.compile("/").splitAsStream(path).anyMatch(ProblemFolders::isLitter)) {
                continue;
            }
            refuseIf(entry.isUnixSymlink(), path + " is a symbolic link. Put the file itself in the zip.");
            refuseIf(!zip.canReadEntryData(entry), "The zip has a password, or an unusual kind of compression.");
            refuseIf(files.put(path, entry) != null, "The zip holds " + path + " twice.");
            refuseIf(files.size() > MOST_FILES, "The zip holds more than " + MOST_FILES + " files.");
        }
        return files;
    }

    private static Matcher onlyDefinition(SortedMap<String, ZipArchiveEntry> files) {
        List<Matcher> found = files.keySet().stream()
                .map(DEFINITION::matcher)
                .filter(Matcher::matches)
                .toList();
        refuseIf(
                found.size() != 1,
                "The zip must hold one problem-sets/NAME/problem.yaml, with reference-solutions/NAME beside that"
                        + " folder, and it holds " + found.size() + ". 'thrill problem pack NAME' makes such a zip.");
        return found.get(0);
    }

    /** A zip may lie about a size, so no more is read than it admits to. */
    private static byte[] content(ZipFile zip, ZipArchiveEntry entry) {
        refuseIf(entry.getSize() > MOST_BYTES, entry.getName() + " is larger than " + (MOST_BYTES >> 20) + " MiB.");
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] content = in.readNBytes((int) entry.getSize());
            CRC32 sum = new CRC32();
            sum.update(content);
            if (in.read() >= 0 || sum.getValue() != entry.getCrc()) {
                throw new ZipException("Its size or checksum is wrong");
            }
            return content;
        } catch (IOException | IllegalArgumentException e) {
            throw new InvalidProblemException("The zip is damaged at " + entry.getName() + ".", e);
        }
    }

    private static void write(Path root, String path, byte[] content) throws IOException {
        try {
            Path file = root.resolve(path);
            Files.createDirectories(file.getParent());
            Files.write(file, content, StandardOpenOption.CREATE_NEW);
        } catch (FileSystemException | InvalidPathException e) {
            throw new InvalidProblemException(path + " cannot be unpacked. Does another file have its name?", e);
        }
    }

    private static void refuseIf(boolean broken, String reason) {
        if (broken) {
            throw new InvalidProblemException(reason);
        }
    }
}
