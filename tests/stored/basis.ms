x,y
7
x^2-2*y,
x*y-1,
y^2+3*x
