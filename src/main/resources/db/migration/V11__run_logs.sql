-- Apart from its report, so that no list or page ever reads it. It is compressed already.
create table run_log (
    report_id bigint primary key references report on delete cascade,
    bytes     bytea not null
);
