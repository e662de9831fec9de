rotunda_test(nodes rotunda_nodes)
