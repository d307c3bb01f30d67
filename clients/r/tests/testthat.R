testthat::test_check("limitset")
