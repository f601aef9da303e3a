"""Turn a decision into a Coq statement and its proof. Only the statement is trusted."""
