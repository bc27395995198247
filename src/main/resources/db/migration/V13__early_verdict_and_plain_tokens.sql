-- A failing verdict that is known while its cause is still looked for. Marks and boards read only verdict.
alter table submission add column early_verdict text;

-- The submissions that JPlag could not parse, which were compared as plain tokens.
alter table similarity_check add column unparsed bigint[] not null default '{}';
