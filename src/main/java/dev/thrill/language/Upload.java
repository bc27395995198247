package dev.thrill.language;

/** A file exactly as it was sent. */
@SuppressWarnings("ArrayRecordComponent") // Passed along and never compared.
public record Upload(String fileName, byte[] bytes) {}
