-- A student may be in a lab and a tutorial at once.
create table member_group (
    member_id bigint not null references member on delete cascade,
    group_id  bigint not null references course_group on delete cascade,
    primary key (member_id, group_id)
);
create index on member_group (group_id);

insert into member_group select id, group_id from member where group_id is not null;
alter table member drop column group_id;
