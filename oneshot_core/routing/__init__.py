"""Problems, results, and the strategies that lead from one to the other."""
