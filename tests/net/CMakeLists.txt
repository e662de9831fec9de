rotunda_test(net rotunda_net)
