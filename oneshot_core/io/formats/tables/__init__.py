"""Tables: edge lists, matrices and adjacency lists, as text or in a workbook."""
