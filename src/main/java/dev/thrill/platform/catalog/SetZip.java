package dev.thrill.platform.catalog;

import dev.thrill.platform.database.Queries;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** The files of a {@link SetVersion} with the same id, kept apart so that lists never load them. */
@Entity
public class SetZip extends PanacheEntityBase {
    @Id
    public long id;

    public byte[] bytes;

    public static void store(long id, byte[] bytes) {
        SetZip zip = new SetZip();
        zip.id = id;
        zip.bytes = bytes;
        zip.persist();
    }

    static byte[] read(long id) {
        return Queries.hql(byte[].class, "select bytes from SetZip where id = ?1", id)
                .getSingleResult();
    }
}
