function pixval(varargin)
% Show the value of the pixel under the pointer, as impixelinfo does.
%
% pixval on
% pixval off
% pixval(f, ...)
%
% Example:
%     imshow pout.tif, pixval on
pan(varargin{:});
end
