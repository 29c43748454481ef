insert into input.claim_occurrences by name select * from layout_rows;
