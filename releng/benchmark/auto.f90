! The models of the continuation benchmark for AUTO-07p, with exact derivatives. PAR(3) chooses one.
subroutine func(n, u, icp, par, ijac, f, dfdu, dfdp)
  implicit none
  integer, intent(in) :: n, icp(*), ijac
  double precision, intent(in) :: u(n), par(*)
  double precision, intent(out) :: f(n)
  double precision, intent(inout) :: dfdu(n, n), dfdp(n, *)
  double precision :: z, d, growth

  select case (nint(par(3)))
  case (1) ! bykov.model
    z = 1 - u(1) - u(2) - u(3)
    f(1) = 5*z**2 - 2*u(1)**2 - 10*u(1)*u(2)
    f(2) = par(1)*z - 0.1d0*u(2) - 10*u(1)*u(2)
    f(3) = 0.0675d0*(z - par(2)*u(3))
    if (ijac == 0) return
    dfdu(1, :) = [-10*z - 4*u(1) - 10*u(2), -10*z - 10*u(1), -10*z]
    dfdu(2, :) = [-par(1) - 10*u(2), -par(1) - 0.1d0 - 10*u(1), -par(1)]
    dfdu(3, :) = -0.0675d0*[1d0, 1d0, 1 + par(2)]
    if (ijac == 1) return
    dfdp(:, 1) = [0d0, z, 0d0]
    dfdp(:, 2) = [0d0, 0d0, -0.0675d0*u(3)]
  case (2) ! competition.model
    d = 1.045d0 + u(1)
    growth = 0.45d0*(u(1) + 0.45d0)/d - 0.28d0
    f(1) = u(1)*(1 - u(1)/15) - u(1)*u(2)/d
    f(2) = (growth - 0.0045d0*par(1)*u(2))*u(2)
    if (ijac == 0) return
    dfdu(1, :) = [1 - 2*u(1)/15 - 1.045d0*u(2)/d**2, -u(1)/d]
    dfdu(2, :) = [0.45d0*0.595d0*u(2)/d**2, growth - 0.009d0*par(1)*u(2)]
    if (ijac == 1) return
    dfdp(:, 1) = [0d0, -0.0045d0*u(2)**2]
  case (3) ! cascade.model
    f = [u(2), u(3), -par(1)*u(3) - u(2) - u(1) + u(1)**2]
    if (ijac == 0) return
    dfdu(1, :) = [0d0, 1d0, 0d0]
    dfdu(2, :) = [0d0, 0d0, 1d0]
    dfdu(3, :) = [2*u(1) - 1, -1d0, -par(1)]
    if (ijac == 1) return
    dfdp(:, 1) = [0d0, 0d0, -u(3)]
  end select
end subroutine func

! AUTO needs these to link. Starting points come with the constants.
subroutine stpnt
end subroutine stpnt
subroutine bcnd
end subroutine bcnd
subroutine icnd
end subroutine icnd
subroutine fopt
end subroutine fopt
subroutine pvls
end subroutine pvls
