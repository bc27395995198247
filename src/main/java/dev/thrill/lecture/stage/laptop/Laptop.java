package dev.thrill.lecture.stage.laptop;

import dev.thrill.lecture.stage.Performance;
import dev.thrill.lecture.stage.StageJson;
import dev.thrill.lecture.stage.Venue;
import dev.thrill.problem.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A venue with no database: each performance is a JSON file in one folder. */
public record Laptop(List<Problem> problems, Path folder) implements Venue {
    private static final System.Logger LOG = System.getLogger(Laptop.class.getName());
    private static final Pattern FILE_NAME = Pattern.compile("performance-([1-9][0-9]{0,8})\\.json");

    @Override
    public Place place() {
        return new Place("This computer", "");
    }

    @Override
    public List<Listing> saved() {
        return ids().stream()
                .limit(MOST_LISTED)
                .flatMap(id -> load(id).map(performance -> Listing.of(id, performance)).stream())
                .toList();
    }

    @Override
    public long add(Performance performance) {
        long id = ids().stream().findFirst().orElse(0L) + 1;
        try {
            Files.writeString(file(id), StageJson.write(performance), StandardOpenOption.CREATE_NEW);
            return id;
        } catch (FileAlreadyExistsException takenMeanwhile) {
            return add(performance);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A damaged file is left where it is, and does not keep the others from being listed. */
    @Override
    public Optional<Performance> load(long id) {
        if (!Files.exists(file(id))) {
            return Optional.empty();
        }
        try {
            return Optional.ofNullable(StageJson.performance(Files.readString(file(id))));
        } catch (IOException | UncheckedIOException e) {
            LOG.log(System.Logger.Level.WARNING, file(id) + " is not a performance that can be read");
            return Optional.empty();
        }
    }

    /** Written aside and then moved, so that closing the lid never leaves half a file. */
    @Override
    public void save(long id, Performance performance) {
        try {
            Path aside = Files.writeString(folder.resolve("performance-" + id + ".new"), StageJson.write(performance));
            Files.move(aside, file(id), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void delete(long id) {
        try {
            Files.deleteIfExists(file(id));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<Long> ids() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> FILE_NAME.matcher(String.valueOf(file.getFileName())))
                    .filter(Matcher::matches)
                    .map(name -> Long.valueOf(name.group(1)))
                    .sorted(Comparator.reverseOrder())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path file(long id) {
        return folder.resolve("performance-" + id + ".json");
    }
}
