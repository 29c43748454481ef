insert into input.claim_conditions by name select * from layout_rows;
