(a+b)*abb
