-- db-scheduler's table, with four columns of our own at the end.
create table job (
    task_name text not null,
    task_instance text not null,
    task_data bytea,
    execution_time timestamptz not null,
    picked boolean not null default false,
    picked_by text,
    last_success timestamptz,
    last_failure timestamptz,
    consecutive_failures integer not null default 0,
    last_heartbeat timestamptz,
    version bigint not null,
    priority smallint not null,
    kind text not null,
    subject bigint not null,
    language text,
    owner bigint,
    primary key (task_name, task_instance),
    unique (kind, subject)
);
create index job_order on job (priority desc, execution_time) where not picked;
create index job_lease on job (last_heartbeat) where picked;
create index job_turn on job (owner, kind) where owner is not null;

-- Each job counts versions from a number of its own, so a lease on a finished job never fits a later one.
create sequence job_version increment by 1000000;

create table worker (
    name text primary key,
    languages text[] not null,
    cores integer not null,
    fault text,
    started_at timestamptz not null default now(),
    seen_at timestamptz not null default now(),
    jobs_done bigint not null,
    look_seconds double precision not null,
    turn_seconds double precision not null
);
