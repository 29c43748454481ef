insert into input.claim_values by name select * from layout_rows;
