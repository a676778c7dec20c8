function map = turbo(varargin)
% A colour map like jet but smoother, after Anton Mikhailov's Turbo (2019).
%
% map = turbo       as long as the current figure's map, or 256 colours
% map = turbo(n)
%
% Example:
%     map = turbo(8)
knots = [48 18 59; 63 62 156; 70 102 221; 69 140 253; 47 178 244; 26 212 208; ...
    34 235 170; 82 250 122; 139 255 75; 183 247 53; 219 226 54; 245 197 58; ...
    254 161 48; 249 117 29; 232 75 12; 206 45 4; 169 22 1; 122 4 3] / 255;
t = map_ramp(varargin{:});
map = min(max(interp1(linspace(0, 1, size(knots, 1)), knots, t, 'spline'), 0), 1);
end
