function J = imclearborder(I, varargin)
% Remove the objects, or the bright structures, that touch the border.
%
% J = imclearborder(I)
% J = imclearborder(I, conn)
% J = imclearborder(I, 'Connectivity', conn, 'Borders', borders)
%
% borders lists any of "left", "right", "top" and "bottom", or has a row of two logicals for each dimension.
%
% Example:
%     J = imclearborder(logical([1 0 0 0; 0 0 1 0; 0 0 0 0]))
J = excess_over(I, imkeepborder(I, varargin{:}));
end
