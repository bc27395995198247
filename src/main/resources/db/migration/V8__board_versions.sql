-- Counts the changes to each course's published leaderboards, so that every web server knows when its copy is old.
-- It is not a column of course, whose row every upload holds a share lock on.
create table board_version (
    course_id bigint primary key references course on delete cascade,
    version   bigint not null
);
