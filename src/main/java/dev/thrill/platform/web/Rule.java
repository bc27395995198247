package dev.thrill.platform.web;

/** Who may use a route. The admin passes every rule. */
public enum Rule {
    PUBLIC,
    SIGNED_IN,
    /** Anyone in the course that the path names, by its {@code {course}} or {@code {submission}}. */
    MEMBER,
    /** The author of the path's {@code {submission}}, or the staff of its course. */
    AUTHOR,
    /** A tutor or lecturer of the course that the path names. */
    STAFF,
    /** A lecturer of the course that the path names. */
    LECTURER,
    /** A tutor or lecturer of any course. */
    ANY_STAFF,
    /** A lecturer of any course. */
    ANY_LECTURER,
    ADMIN
}
